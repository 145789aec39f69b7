import type { TrainingView } from '../../core/protocol/training.ts';
import { useApp } from './app-store.ts';
import { useRequest, type RequestState } from './use-request.ts';

/** The record of whoever is at the laptop. */
export function useRecord(): RequestState<TrainingView> {
  return useRequest('training.record', { trainee: useApp((state) => state.settings.trainee) });
}
