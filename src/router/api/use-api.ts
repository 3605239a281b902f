import {useCallback, useEffectEvent, useLayoutEffect, useState} from 'react';
import {toError} from '../app-error.js';
import {useRouting} from '../view/context.js';
import type {ApiOptions} from './request-api.js';

export type ApiState<Data> = {
  /** The answer's parsed JSON, or its text. It stays while the same request is made again. */
  readonly data: Data | undefined;
  /** An `ApiError` for a status outside 200 to 299, or in a local app what the handler threw. */
  readonly error: Error | undefined;
  /** Whether a request is under way. */
  readonly loading: boolean;
  /** Makes the request again. */
  refetch(): void;
};

type Answer = {request?: string; attempt?: string; data?: unknown; error?: Error};

/** Calls a handler in api/, again whenever the path or options change. With `null`, it waits. */
export function useApi<Data = unknown>(
  path: string | null,
  options?: Omit<ApiOptions, 'signal'>,
): ApiState<Data> {
  const {navigator, view} = useRouting('useApi()');
  const [answer, setAnswer] = useState<Answer>({});
  const [refetches, setRefetches] = useState(0);
  // Compared as text, since options are usually written inline.
  const request = JSON.stringify([path, options]);
  const attempt = `${view.revision} ${refetches} ${request}`;
  const loading = path !== null && answer.attempt !== attempt;

  const send = useEffectEvent((attempt: string, signal: AbortSignal): void => {
    if (path === null) return;
    const settle = (outcome: Answer): void => {
      if (signal.aborted) return;
      setAnswer(last => ({
        data: last.request === request ? last.data : undefined,
        ...outcome,
        request,
        attempt,
      }));
    };
    navigator.callApi(path, {...options, signal}).then(
      data => settle({data}),
      error => settle({error: toError(error)}),
    );
  });
  useLayoutEffect(() => {
    const controller = new AbortController();
    send(attempt, controller.signal);
    return () => controller.abort();
  }, [attempt]);
  useLayoutEffect(() => (loading ? navigator.hold() : undefined), [navigator, loading]);

  const refetch = useCallback(() => setRefetches(count => count + 1), []);
  const data = answer.request === request ? (answer.data as Data) : undefined;
  return {data, error: answer.attempt === attempt ? answer.error : undefined, loading, refetch};
}
