import { check } from '../../contract/mock-error';
import type { MockCollectionHandle } from '../../contract/mock-collection-handle';
import type { MockRequest } from '../../contract/mock-request';
import { uuid } from '../../encoding/uuid';
import { type Id, isId, type Row } from '../../state/check-rows';
import { pickFields } from '../rows/row-fields';
import { refusal } from '../store/refusal';
import type { MockGrant, MockSession } from './mock-sign-in';
import type { Settings } from './settings';
import { makeToken, readToken } from './token';

interface Sender {
  readonly token: string;
  readonly user: Row;
  readonly session: MockSession;
}

/** Starts the `jti` of a token whose session begins when it is first used. The user's id follows. */
const PRESET = 'preset-';

export function presetToken(settings: Settings, user: Row): string {
  const jti = PRESET + user[settings.users.source.key];
  return makeToken(settings.name, { ...claimsOf(settings, user), jti });
}

/** The sessions of one injector. */
export class Sessions {
  constructor(
    private readonly settings: Settings,
    private readonly rows: MockCollectionHandle<MockSession>,
    private readonly users: MockCollectionHandle<Row>,
  ) {}

  senderOf(request: MockRequest): Sender | undefined {
    return this.sendersOf(request).find(({ session }) => isAhead(session.expiresAt));
  }

  require(request: MockRequest, allow?: (user: Row) => unknown): Row {
    const user = this.senderOf(request)?.user;
    if (!user) {
      const isExpired = this.sendersOf(request).length > 0;
      throw refusal(401, isExpired ? 'The session has expired.' : 'Please sign in.', {
        'WWW-Authenticate': isExpired ? 'Bearer error="invalid_token"' : 'Bearer',
      });
    }
    if (allow && !allow(user)) throw refusal(403, 'You are not allowed to do this.');
    return user;
  }

  start(user: Row): MockGrant<Row> {
    const userId = user?.[this.settings.users.source.key] as Id;
    check(this.users.has(userId), 'The user for start()', user, 'a row of the users');
    for (const { id, expiresAt, refreshExpiresAt } of this.rows.data) {
      const isOver = refreshExpiresAt && !isAhead(refreshExpiresAt) && !isAhead(expiresAt);
      if (isOver) this.rows.remove(id);
    }
    return this.grant(user, (fields) => this.rows.insert({ userId, ...fields }));
  }

  refresh(refreshToken: unknown): MockGrant<Row> | undefined {
    const session = this.refreshable(refreshToken);
    const user = session && this.users.findById(session.userId);
    if (!user || !isAhead(session.refreshExpiresAt)) return undefined;
    return this.grant(user, (fields) => this.rows.update(session.id, fields));
  }

  end(request: MockRequest, refreshToken?: unknown): Pick<MockGrant<Row>, 'headers'> {
    const ended = this.sendersOf(request).map(({ session }) => session);
    const refreshable = this.refreshable(refreshToken ?? this.refreshCookieOf(request));
    for (const session of [...ended, refreshable]) if (session) this.rows.remove(session.id);
    return { headers: this.cookies('', 0, '', 0) };
  }

  /** Sessions outlive a reload, and users may not, so a new user can get the id of an old one. */
  forget(userId: Id): void {
    for (const { id } of this.rows.where({ userId })) this.rows.remove(id);
  }

  refreshCookieOf({ cookies }: MockRequest): string | undefined {
    const { refreshCookie } = this.settings;
    return refreshCookie && cookies[refreshCookie];
  }

  private refreshable(refreshToken: unknown): MockSession | undefined {
    return isId(refreshToken) ? this.rows.first({ refreshToken: String(refreshToken) }) : undefined;
  }

  /** Those of the header and of the cookie, expired or not. */
  private sendersOf(request: MockRequest): Sender[] {
    const { header, cookie, name } = this.settings;
    const tokens = [
      request.headers.get(header)?.trim().split(' ').pop(),
      cookie && request.cookies[cookie],
    ];
    return tokens.flatMap((token) => {
      const claims = token && readToken(name, token);
      const session = claims && this.sessionOf(String(claims['jti']));
      const user = session && this.users.findById(session.userId);
      return user ? { token, user, session } : [];
    });
  }

  private sessionOf(tokenId: string): MockSession | undefined {
    const known = this.rows.first({ tokenId });
    const user =
      !known && tokenId.startsWith(PRESET) && this.users.findById(tokenId.slice(PRESET.length));
    if (!user) return known;
    const userId = user[this.settings.users.source.key] as Id;
    return this.rows.insert({
      userId,
      tokenId,
      expiresAt: null,
      refreshToken: null,
      refreshExpiresAt: null,
    });
  }

  private grant(
    user: Row,
    keep: (fields: Omit<MockSession, 'id' | 'userId'>) => unknown,
  ): MockGrant<Row> {
    const { settings } = this;
    const { expiresIn, refreshExpiresIn } = settings;
    const now = Date.now();
    const after = (seconds: number): string => new Date(now + seconds * 1000).toISOString();
    // Not the seeded series: it starts over on a reset, which would make an old token valid again.
    const [jti, refreshToken] = [uuid(Math.random), uuid(Math.random)];
    const iat = Math.floor(now / 1000);
    const token = makeToken(settings.name, {
      ...claimsOf(settings, user),
      iat,
      exp: iat + Math.ceil(expiresIn),
      jti,
    });
    keep({
      tokenId: jti,
      expiresAt: after(expiresIn),
      refreshToken,
      refreshExpiresAt: after(refreshExpiresIn),
    });
    return {
      user: pickFields(user, (name) => name !== settings.password),
      token,
      refreshToken,
      expiresIn,
      headers: this.cookies(token, expiresIn, refreshToken, refreshExpiresIn),
    };
  }

  private cookies(
    token: string,
    age: number,
    refreshToken: string,
    refreshAge: number,
  ): Record<string, string[]> {
    const { cookie, refreshCookie } = this.settings;
    const set = (name: string | undefined, value: string, seconds: number): string[] =>
      name ? [`${name}=${value}; Path=/; Max-Age=${Math.ceil(seconds)}; SameSite=Lax`] : [];
    const all = [...set(cookie, token, age), ...set(refreshCookie, refreshToken, refreshAge)];
    return all.length ? { 'Set-Cookie': all } : {};
  }
}

function claimsOf({ users, claims }: Settings, user: Row): object {
  return { sub: String(user[users.source.key]), ...claims?.(user) };
}

/** `null` is never. */
function isAhead(time: string | null): boolean {
  return time === null || Date.parse(time) > Date.now();
}
