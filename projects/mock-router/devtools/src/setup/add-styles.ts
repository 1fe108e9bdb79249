/** Styles a shadow root. A constructed sheet passes a Content Security Policy, a `<style>` may not. */
export function addStyles(root: ShadowRoot, css: string): void {
  if (root.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  } else {
    root.appendChild(root.ownerDocument.createElement('style')).textContent = css;
  }
}
