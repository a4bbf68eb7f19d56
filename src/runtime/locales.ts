export const locales = ['en', 'zh-cn', 'zh-tw'] as const;

export type Locale = (typeof locales)[number];
