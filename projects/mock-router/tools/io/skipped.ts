const FOLDERS = /^(?:node_modules|__MACOSX|@eaDir|\.(?:git|hg|svn|idea|vs|vscode|history|cache))$/;

const FILES = [
  /^(?:thumbs\.db|ehthumbs\.db|desktop\.ini|icon\r|4913)$/i,
  // AppleDouble files, and the locks of Emacs, LibreOffice and Office.
  /^(?:\._|\.#|\.~lock\.|~\$)/,
  /^#.*#$|~$|___jb_\w+___$|:Zone\.Identifier$/,
  /\.(?:sw[a-px]|kate-swp|crswap|bak|orig|rej|tmp|save|crdownload)$/i,
];

export function isSkippedFolder(name: string): boolean {
  return FOLDERS.test(name);
}

/** What editors and operating systems leave behind. */
export function isSkippedFile(name: string): boolean {
  return FILES.some((pattern) => pattern.test(name));
}
