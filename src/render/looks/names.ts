export const LOOKS = ['crisp', 'smooth', 'glow', 'crt'] as const;
export type Look = (typeof LOOKS)[number];

export const LAYOUTS = ['fit', 'fill', 'tile'] as const;
export type Layout = (typeof LAYOUTS)[number];
