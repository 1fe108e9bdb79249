const PLAIN =
  /^(?:[\s*•]*|true|false|null|undefined|bearer|\$[a-z_]+|\{\{[\w .]+\}\}|\d{4}-\d\d-\d\d(?:[T ][\d:.]+(?:Z|[+-][\d:]+)?)?)$/i;
const SENTENCE = /^[\p{L}\d .,'’!?…:()-]{1,200}$/u;
const LABEL =
  /^(?=\p{Lu})(?:.* )?(?:[Pp]asswords?|[Tt]okens?|[Ss]ecrets?|[Cc]redentials|[Cc]ookies?|[Kk]eys?)(?![^ .,!?…:])/u;
const COMPLAINT =
  /(?:^| )(?:is|are|must|should|cannot|can['’]t|may not|does not|doesn['’]t|too|at least|invalid|incorrect|required|expired)(?: |\.?$)/i;

/**
 * Whether what stands under a credential's name is none: a flag, a date or a placeholder, and in an
 * answer also a label or a validation message, which the app's screens show.
 */
export function isHarmless(value: string, isAnswer: boolean): boolean {
  if (value.length <= 200 && PLAIN.test(value)) return true;
  return isAnswer && SENTENCE.test(value) && (LABEL.test(value) || COMPLAINT.test(value));
}
