/** A file for the browser to save. */
export interface Download {
  readonly fileName: string;
  readonly content: string;
  readonly isBase64?: boolean;
  /** What the user should know of it, such as what it leaves out. */
  readonly remark?: string;
}
