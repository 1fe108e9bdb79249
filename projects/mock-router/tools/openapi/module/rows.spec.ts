import { library, serve } from './testing/serve-document';

const backend = library();
const DUNE = { title: 'Dune: Messiah', pages: 256, tags: ['desert'] };

describe('the rows of a generated backend', () => {
  it('pages a list from 0, with true counts, links and headers', async () => {
    const { get, body } = serve(backend);
    const first = await get('books');
    expect(first.body.items).toHaveLength(10);
    expect(first.headers.get('X-Total-Count')).toBe('25');
    expect(first.body.meta).toEqual({
      total: 25,
      page: 0,
      next: expect.stringContaining('page=1'),
    });
    const last = await body('books?page=2');
    expect(last.items).toHaveLength(5);
    expect(last.meta).toEqual({ total: 25, page: 2, next: null });
  });

  it('sorts, searches and filters', async () => {
    const { body, write } = serve(backend);
    await write('POST', 'shelves/1/books', { ...DUNE, pages: 99_999 });
    for (const query of ['sort=pages,desc&size=1', 'q=messiah', 'tag=desert', 'minPages=99999']) {
      expect((await body(`books?${query}`)).items).toMatchObject([{ slug: 'dune-messiah' }]);
    }
    expect((await body('books?tag=')).meta.total).toBe(26);
  });

  it('shows one row in its summary and its detail form', async () => {
    const { body } = serve(backend);
    const [summary] = (await body('books')).items;
    expect(Object.keys(summary)).toEqual(['slug', 'title', 'pages', 'tags']);
    expect(await body(`books/${summary.slug}`)).toMatchObject({ success: true, data: summary });
  });

  it('sets the fields that a server would on a new row', async () => {
    const { body, write } = serve(backend);
    const {
      status,
      headers,
      body: made,
    } = await write('POST', 'shelves/2/books', { ...DUNE, likesCount: 9 });
    expect([status, headers.get('Location')]).toEqual([201, 'books/dune-messiah']);
    expect(made.data).toMatchObject({
      ...DUNE,
      status: 'available',
      liked: false,
      likesCount: 0,
      shelf: { id: 2 },
      creator: await body('me'),
    });
    expect(Date.now() - Date.parse(made.data.createdAt)).toBeLessThan(60_000);
    expect((await write('POST', 'shelves/2/books', DUNE)).body.data.slug).toBe('dune-messiah-2');
  });

  it('keeps relations, counts and copied names fresh', async () => {
    const { body, write } = serve(backend);
    const shelf = await body('shelves/1');
    const { slug } = shelf.books[0];
    expect(shelf.booksCount).toBe(3);
    await write('PUT', 'shelves/1', { ...shelf, name: 'Attic', books: [] });
    expect((await body(`books/${slug}`)).data).toMatchObject({
      shelf: { name: 'Attic' },
      shelfName: 'Attic',
    });
    await write('PATCH', `books/${slug}`, { shelf: { id: 2 } });
    expect((await body('shelves/1')).booksCount).toBe(2);
    expect((await body('shelves/2')).books).toContainEqual(shelf.books[0]);
  });

  it('resets what a PUT leaves out', async () => {
    const { write } = serve(backend);
    await write('PUT', 'shelves/1', { name: 'Attic', note: 'Dusty' });
    expect((await write('PUT', 'shelves/1', { name: 'Attic' })).body.note).toBeNull();
  });

  it('deletes the children with their parent, and answers 404 for both', async () => {
    const { get, body, write } = serve(backend);
    const { books } = await body('shelves/1');
    expect((await write('DELETE', 'shelves/1')).status).toBe(204);
    const gone = await get('shelves/1');
    expect([gone.status, gone.headers.get('Content-Type')]).toEqual([
      404,
      'application/problem+json',
    ]);
    expect(gone.body).toMatchObject({ status: 404, detail: expect.stringContaining('"1"') });
    expect((await get(`books/${books[0].slug}`)).status).toBe(404);
    expect((await write('POST', 'shelves/1/books', DUNE)).status).toBe(404);
  });

  it('pairs POST and DELETE of an action, and counts each user once', async () => {
    const { body, write } = serve(backend);
    const { slug } = (await body('books')).items[0];
    const before = (await body(`books/${slug}`)).data;
    await write('POST', `books/${slug}/like`);
    const liked = (await write('POST', `books/${slug}/like`)).body.data;
    expect([before.liked, liked.liked, liked.likesCount]).toEqual([
      false,
      true,
      before.likesCount + 1,
    ]);
    expect((await write('DELETE', `books/${slug}/like`)).body.data).toEqual(before);
  });

  it('sets the status that an action is named after', async () => {
    const { body, write } = serve(backend);
    await write('POST', 'shelves/1/books', DUNE);
    await write('POST', 'books/dune-messiah/archive');
    expect((await body('books/dune-messiah')).data.status).toBe('archived');
  });

  it('answers any other operation about the addressed row', async () => {
    const { get, body, write } = serve(backend);
    await write('POST', 'shelves/1/books', DUNE);
    expect((await body('books/dune-messiah/statistics')).title).toBe(DUNE.title);
    expect((await get('books/none/statistics')).status).toBe(404);
    const cover = await get('books/dune-messiah/cover', { responseType: 'arraybuffer' });
    expect(cover.headers.get('Content-Type')).toBe('image/png');
    expect(Buffer.from(cover.body).toString('latin1', 1, 4)).toBe('PNG');
  });

  it('lists the values of a field, and keeps a single object', async () => {
    const { body, write } = serve(backend);
    await write('POST', 'shelves/1/books', DUNE);
    expect(await body('tags')).toContain('desert');
    await write('PUT', 'settings', { loanDays: 3 });
    expect(await body('settings')).toEqual({ loanDays: 3, language: expect.any(String) });
  });

  it('gives the same bytes for the same seed, and as many rows as asked', () => {
    expect(JSON.stringify(library().data)).toBe(JSON.stringify(backend.data));
    const other = library({ seed: 2, rows: 4 }).data.resources['books'].rows;
    expect(other).toHaveLength(4);
    expect(other[1]).not.toEqual(backend.data.resources['books'].rows[1]);
  });

  it('starts empty with no rows, and takes new ones', async () => {
    const { body, write } = serve(library({ rows: 0 }));
    expect(await body('shelves')).toEqual([]);
    const user = { email: 'ada@example.com', username: 'ada', password: 'x' };
    expect((await write('POST', 'auth/register', user)).body.user.id).toMatch(/^[\da-f-]{36}$/);
  });
});
