import { useEffect, useRef } from 'react';
import type { PostView } from '../../core/view/types.ts';
import { useApp } from '../state/app-store.ts';

const NEEDED_HZ = 880;
const CITED_HZ = 220;
let audio: AudioContext | undefined;

/** A short note when the queue stops being empty, and a low one for a citation. */
export function useSounds(view: PostView | undefined): void {
  const isOn = useApp((state) => state.settings.sound);
  const isNeeded = view?.needs.some(({ passed }) => !passed) ?? false;
  const citation = view?.notices.find(({ tone }) => tone === 'wrong')?.id;
  const heard = useRef({ isNeeded, citation });
  useEffect(() => {
    if (isOn && citation !== undefined && citation !== heard.current.citation) chime(CITED_HZ);
    else if (isOn && isNeeded && !heard.current.isNeeded) chime(NEEDED_HZ);
    heard.current = { isNeeded, citation };
  }, [isOn, isNeeded, citation]);
}

function chime(frequency: number): void {
  audio ??= new AudioContext();
  const end = audio.currentTime + 0.25;
  const tone = new OscillatorNode(audio, { frequency });
  const volume = new GainNode(audio);
  volume.gain.setValueAtTime(0.12, audio.currentTime).exponentialRampToValueAtTime(0.001, end);
  tone.connect(volume).connect(audio.destination);
  tone.start();
  tone.stop(end);
}
