import type { Finding, Side } from './finding';
import { isSecretName } from './is-secret-name';
import { isTokenLike } from './is-token-like';
import { jwtStandIn } from './jwt-stand-in';
import { KnownSecrets } from './known-secrets';
import { spellingsOf } from './layers';
import { hashedStandIn, MARK, SHORTEST_HASHED } from './stand-in';

/** A test account may have one of these for its password, and each is a key, a path or a role too. */
const ORDINARY =
  /^(?:password|username|customer|employee|administrator|superuser|superadmin|supervisor|moderator|operator|developer|reviewer|approver|supplier|merchant|accountant|instructor|subscriber)s?$/i;

/** The credentials of one recording or export, and the stand-in of each. */
export class Secrets {
  /** Those that are replaced wherever they occur, and not only where they were found. */
  readonly known = new KnownSecrets();
  private readonly kinds = new Map<string, Finding['kind']>();
  private readonly standIns = new Map<string, string>();
  private readonly used = new Set<string>();
  private count = 0;

  constructor(private readonly redactClaims: (claims: string) => string) {}

  learn(spelling: string, kind: Finding['kind'], side: Side): void {
    const spellings = spellingsOf(spelling);
    const plain = spellings[spellings.length - 1];
    const secret = identityOf(plain);
    if (this.kinds.get(secret) !== 'password') this.kinds.set(secret, kind);
    if (!isDistinctive(plain, kind, side)) return;
    for (const each of spellings) this.known.add(each, plain);
    // Where a text is cut off or has no clear syntax, what follows a token is taken for more of it.
    const lead = /^[\w.~+/=-]*/.exec(plain)?.[0] ?? '';
    if (lead !== plain && isDistinctive(lead, 'part', side)) this.known.add(lead, plain);
    // An app may keep a token's signature in a place of its own.
    const signature = jwtStandIn(plain, this.redactClaims) && plain.split('.')[2];
    if (signature && signature.length >= SHORTEST_HASHED) this.known.add(signature, signature);
  }

  /** Keeps a number that the text has already from being given to another secret. */
  reserve(standIn: string): void {
    if (/-\d+$/.test(standIn) && standIn.length < SHORTEST_HASHED) this.used.add(standIn);
  }

  standInFor(spelling: string): string {
    const plain = spellingsOf(spelling).pop() as string;
    const secret = identityOf(plain);
    let standIn = this.standIns.get(secret);
    if (standIn) return standIn;
    const kind = this.kinds.get(secret);
    standIn = jwtStandIn(plain, this.redactClaims);
    for (let salt = 0; !standIn || this.used.has(standIn) || standIn === plain; salt++) {
      const isHashed = kind === 'key' || (kind !== 'password' && isRandom(plain));
      standIn = isHashed ? hashedStandIn(plain, salt) : this.numbered(plain);
    }
    this.standIns.set(secret, standIn);
    this.used.add(standIn);
    return standIn;
  }

  /** Says nothing of the secret, but that it was digits, which may be a JSON number. */
  private numbered(secret: string): string {
    const number = String(++this.count);
    return /^\d+$/.test(secret)
      ? `1${number.padStart(secret.length - 1, '0')}`
      : `${MARK}-${number}`;
  }
}

/** A form spells a space as a plus. */
function identityOf(plain: string): string {
  return plain.replaceAll('+', ' ');
}

function isRandom(secret: string): boolean {
  return (
    isTokenLike(secret) || (secret.length >= 24 && /^[\w+/=-]+$/.test(secret) && /\D/.test(secret))
  );
}

/** Whether the same text elsewhere is surely the same secret, and not a word or a number. */
function isDistinctive(secret: string, kind: Finding['kind'], side: Side): boolean {
  if (isRandom(secret)) return true;
  if (kind === 'key' || !/\p{L}/u.test(secret)) return kind !== 'part' && secret.length >= 10;
  const hasDigit = /\d/.test(secret);
  if (kind === 'part')
    return secret
      .split(/\s/)
      .some((word) => word.length >= 8 && /\d/.test(word) && /\p{L}/u.test(word));
  if (hasDigit || secret.length >= SHORTEST_HASHED) return true;
  if (ORDINARY.test(secret) || (kind !== 'password' && isSecretName(secret))) return false;
  return side === 'request' && (secret.length >= 8 || /\P{L}/u.test(secret));
}
