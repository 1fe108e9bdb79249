import type { Signal } from '@angular/core';

type Later<Value> = Value | Promise<Value>;

/** A query is answered by a signal, which is followed for as long as the panel watches. */
export type QueryAnswers<Queries> = {
  readonly [Name in keyof Queries]: Queries[Name] extends (...args: infer Args) => infer Value
    ? (...args: Args) => Signal<Later<Value>>
    : never;
};

export type CommandAnswers<Commands> = {
  readonly [Name in keyof Commands]: Commands[Name] extends (...args: infer Args) => infer Value
    ? (...args: Args) => Later<Value>
    : never;
};

/** The host's side of a part of the contract. */
export interface Answers<Queries, Commands> {
  readonly queries: QueryAnswers<Queries>;
  readonly commands: CommandAnswers<Commands>;
}
