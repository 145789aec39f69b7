import type { TrainingView } from '../../core/protocol/training.ts';
import { useApp } from './app-store.ts';
import { useAsk, type Asked } from './use-request.ts';

/** The record of whoever is at the laptop. */
export function useRecord(): Asked<TrainingView> {
  return useAsk('training.record', { trainee: useApp((state) => state.settings.trainee) });
}
