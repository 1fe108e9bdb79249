import type { MockCollectionInfo } from 'ngx-mock-router';
import type { RowId, SessionSummary } from '../contract/data-api';

const USUAL_NAMES = ['email', 'username', 'login', 'name'];

export function describeSessions(
  collections: readonly MockCollectionInfo[],
): SessionSummary[] | null {
  const kept = collections.filter(({ signInField }) => signInField);
  if (!kept.length) return null;
  return kept.flatMap(({ name, references, signInField = '', handle }) => {
    const users = collections.find((other) => other.name === references['userId'])?.handle;
    return [...handle.data].reverse().flatMap(({ id, userId, expiresAt, refreshToken }) => {
      const user = users?.findById(userId as RowId);
      if (!user) return [];
      const shown = [signInField, ...USUAL_NAMES].map((field) => user[field]).find(Boolean);
      return {
        collection: name,
        id: id as RowId,
        user: String(shown ?? userId),
        expiresAt: expiresAt === null ? null : Date.parse(String(expiresAt)) || 0,
        isPreset: refreshToken === null,
      };
    });
  });
}
