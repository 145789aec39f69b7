import type { CareerView } from '../../core/protocol/career.ts';
import { useApp } from '../state/app-store.ts';
import { useRequest, type RequestState } from '../state/use-request.ts';

/** The career of whoever is at the laptop. */
export function useCareer(): RequestState<CareerView> {
  return useRequest('career.list', { trainee: useApp((state) => state.settings.trainee) });
}
