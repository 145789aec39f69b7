export type Screen =
  | { name: 'start' }
  | { name: 'play' }
  | { name: 'learn' | 'lesson' | 'progress' | 'instructors' }
  | { name: 'career' }
  | { name: 'floors' }
  | { name: 'library' }
  | { name: 'import' }
  | { name: 'replay'; day: string; seq?: number; stock?: string; large?: boolean }
  | { name: 'scorecard' | 'compare'; day: string }
  | { name: 'rulebook' }
  | { name: 'about' };
