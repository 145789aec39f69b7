import type { z } from 'zod';

/** Something that a window can ask of the host: its parameters' schema, and the type of its answer. */
export interface Request<Params, Answer> {
  params: z.ZodType<Params>;
  answer?: Answer;
}

/** `ask<Answer>()(schema)`: two calls, so that the answer is named and the parameters are inferred. */
export function request<Answer = void>(): <Params>(params: z.ZodType<Params>) => Request<Params, Answer> {
  return (params) => ({ params });
}

export type ParamsOf<A> = A extends Request<infer Params, unknown> ? Params : never;
export type AnswerOf<A> = A extends Request<unknown, infer Answer> ? Answer : never;

export type HandlersOf<Requests> = {
  [Name in keyof Requests]: (
    params: ParamsOf<Requests[Name]>,
  ) => AnswerOf<Requests[Name]> | Promise<AnswerOf<Requests[Name]>>;
};
