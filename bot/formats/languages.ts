export const LANGUAGES = ["en", "ro", "et"] as const;
export type Language = (typeof LANGUAGES)[number];

export type Translated = Readonly<Record<Language, string>>;

export function inEachLanguage<T>(make: (language: Language) => T): Record<Language, T> {
  return { en: make("en"), ro: make("ro"), et: make("et") };
}

/** Our language for a tag such as `ro-RO` or `et_EE.UTF-8`. */
export const languageOfLocale = (locale: string | undefined): Language | undefined =>
  LANGUAGES.find((language) => locale?.toLowerCase().split(/[-_.]/)[0] === language);
