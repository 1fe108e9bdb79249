import { belongsTo, belongsToMany, collection, type MockRoutes, signIn } from 'ngx-mock-router';

export function relatedRoutes(): MockRoutes {
  const members = collection('members', [
    { id: 1, email: 'ada@example.com', password: 'x' },
    { id: 2, email: 'lin@example.com', password: 'x' },
  ]);
  const rows = [
    { id: 'a', text: 'Milk', authorId: '2', readerIds: [1] },
    { id: 'b', text: 'Tea', authorId: '9', readerIds: [] },
  ];
  const notes = collection('notes', rows, {
    relations: {
      author: belongsTo(() => members, 'authorId'),
      readers: belongsToMany(() => members, 'readerIds'),
    },
  });
  return [members, notes, signIn(members, { cookie: 'sid' })];
}
