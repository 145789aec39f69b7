import type { ReactNode } from 'react';
import { changeSettings, useApp } from '../state/app-store.ts';
import { Segmented } from './Segmented.tsx';

const THEMES = [
  { value: 'system', label: 'Auto' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

export function ThemePicker(): ReactNode {
  const theme = useApp((state) => state.settings.theme);
  return (
    <Segmented label="Theme" options={THEMES} value={theme} onChange={(value) => changeSettings({ theme: value })} />
  );
}
