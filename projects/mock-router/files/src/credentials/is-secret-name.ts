const PASSWORD =
  /(?:pass(?:word|wd|phrase|code|wort)|pwd)(?:s|hash|confirm(?:ation)?|repeat|again)?$|^password|^(?:pass|pw|pin|pincode|t?otp|otpcode|mfacode|cv[cv])$/;
const SECRET =
  /(?:secret|token|jwt|(?:api|access|secret|private|subscription|auth|session|signing|encryption|account|functions)key|authorization|authentication|cookie|credential|sess(?:ion)?id|signature|[cx]srf|(?:auth|authorization|recovery|backup|device)code|codeverifier|clientassertion|samlresponse)s?$|^(?:x?auth|bearer|xsession)$/;
/** Paging needs these, and they open nothing. */
const CURSOR = /(?:page|paging|next|continuation|cursor|sync|skip|delta)token$/;
/** Under another name a number is a count, as `maxTokens` is. */
const NUMBER =
  /^(?:token|secret|apikey|accesstoken|sessionid)$|(?:password|passcode|pwd)$|^(?:pass|pin|pincode|t?otp|otpcode|mfacode|cv[cv])$/;

/**
 * Whether a header, a parameter or a field of this name holds a credential.
 *
 * @param kind `'password'` asks for one that a person chose, and `'number'` for one of digits.
 */
export function isSecretName(name: string, kind?: 'password' | 'number'): boolean {
  const word = name.toLowerCase().replace(/[^a-z]/g, '');
  if (kind) return (kind === 'number' ? NUMBER : PASSWORD).test(word);
  return PASSWORD.test(word) || (SECRET.test(word) && !CURSOR.test(word));
}
