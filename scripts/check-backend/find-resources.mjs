/**
 * A resource is a path that ends in a parameter, with the path before it. It counts if it has two or
 * more of list, read, create, update and delete, and its rows have a schema and can be seen by a GET.
 */
export function findResources({ operations, deref }) {
  const plain = (path) => path.replace(/\{[^}]+\}/g, '{}').replace(/\/$/, '');
  const at = new Map(operations.map((it) => [`${it.method} ${plain(it.path)}`, it]));
  const items = new Set(
    operations.map((it) => plain(it.path)).filter((it) => /[^}]\/\{\}$/.test(it)),
  );

  const isRecordSchema = (listed) => {
    const schema = deref(listed) ?? {};
    const inner = [schema.items, ...(schema.allOf ?? schema.oneOf ?? schema.anyOf ?? [])];
    return (
      Object.keys(schema.properties ?? {}).length > 0 ||
      inner.some((it) => it && isRecordSchema(it))
    );
  };
  const answersRecords = (operation) =>
    Object.values(operation?.responses[200]?.content ?? {}).some((it) =>
      isRecordSchema(it?.schema),
    );
  const schemaOf = (operation) =>
    deref(Object.values(operation.responses[200]?.content ?? {})[0]?.schema);
  // FastAPI writes `{}` for a handler that declares no answer.
  const isBlank = (schema) => Object.keys(schema ?? {}).every((key) => key === 'title');
  const isSilent = (operation) =>
    operation &&
    Object.values(operation.responses[200]?.content ?? {}).every((it) => isBlank(it?.schema));
  const takesRecords = (operation) =>
    Object.values(operation?.body ?? {}).some((it) => isRecordSchema(it?.schema));

  return [...items].flatMap((item) => {
    const path = item.replace(/\/\{\}$/, '');
    const steps = {
      list: at.get(`GET ${path}`),
      read: at.get(`GET ${item}`),
      create: at.get(`POST ${path}`),
      update: at.get(`PUT ${item}`) ?? at.get(`PATCH ${item}`),
      remove: at.get(`DELETE ${item}`),
    };
    // Settings have one row, which the path without a key answers too.
    if (
      steps.list &&
      steps.read &&
      schemaOf(steps.list) &&
      schemaOf(steps.list) === schemaOf(steps.read)
    ) {
      [steps.single, steps.list] = [steps.list, undefined];
    }
    const views = [steps.list, steps.read];
    const isVisible =
      views.some(answersRecords) || (views.some(isSilent) && takesRecords(steps.create));
    return isVisible && Object.values(steps).filter(Boolean).length > 1
      ? [{ path, item, ...steps }]
      : [];
  });
}

export function parameterNames({ path }) {
  return [...path.matchAll(/\{([^}]+)\}/g)].map(([, name]) => name);
}
