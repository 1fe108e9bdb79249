/** The part of a list that a request asked for. A spread copies only the first four members. */
export interface MockPage<Row> {
  /** As they are sent: with their relations, and through the view. */
  readonly items: readonly Row[];
  /** The number of rows before paging. */
  readonly total: number;
  readonly page: number;
  /** `null` where the list is not paged. */
  readonly limit: number | null;
  /** The number of rows before this page. */
  readonly offset: number;
  /** The number of pages; 0 without rows. */
  readonly pages: number;
  readonly sort: readonly { readonly field: string; readonly descending: boolean }[];
  readonly nextCursor: string | null;
  readonly previousCursor: string | null;
  /** The absolute URLs of other pages. */
  readonly links: Readonly<Partial<Record<'first' | 'prev' | 'next' | 'last', string>>>;
  /** `links` as the value of a `Link` header. */
  readonly link: string | undefined;
}
