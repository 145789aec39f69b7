import type { z } from 'zod';

/** Something that a window can ask of the host: its parameters' schema, and the type of its answer. */
export interface Ask<Params, Answer> {
  params: z.ZodType<Params>;
  answer?: Answer;
}

/** `ask<Answer>()(schema)`: two calls, so that the answer is named and the parameters are inferred. */
export function ask<Answer = void>(): <Params>(params: z.ZodType<Params>) => Ask<Params, Answer> {
  return (params) => ({ params });
}

export type ParamsOf<A> = A extends Ask<infer Params, unknown> ? Params : never;
export type AnswerOf<A> = A extends Ask<unknown, infer Answer> ? Answer : never;

export type HandlersOf<Asks> = {
  [Name in keyof Asks]: (params: ParamsOf<Asks[Name]>) => AnswerOf<Asks[Name]> | Promise<AnswerOf<Asks[Name]>>;
};
