// NpmModules.java writes this module from ProfileWords.java.

export type ProfileDigit =
  | "size"
  | "atmosphere"
  | "temperature"
  | "hydrography"
  | "population"
  | "starport"
  | "government"
  | "lawLevel"
  | "technology"
  | "environment"
  | "resources";

/** `first` is the digit of the first phrase. */
export const phrases: Record<ProfileDigit, { first: number; phrases: string[] }>;
