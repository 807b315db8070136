// NpmModules.java writes this module for each package.

/** Its text, effort and syllables; the context that follows it; and those that follow it after other sounds. */
export type NameSound = [string, number, number, number, Record<string, number>];

/** The next shorter context or -1, its kind, and the inner sounds and the endings that followed it. */
export type NameContext = [number, number, number[], number[]];

export interface NameChain {
  alphabet: boolean;
  firstModel: number;
  openings: number[];
}

/** Lists of words are sorted. */
export interface NameTables {
  lengths: number[];
  chains: NameChain[];
  sounds: NameSound[];
  contexts: NameContext[];
  joiners: string;
  consonants: string;
  capitals: Record<string, string>;
  spellings: Record<string, string>;
  known: string[];
  familiar: string[];
  forbidden: string[];
  ignoringAccents: boolean;
  barredParts: string[];
  barredWords: string[];
}

export const nameTables: NameTables;
/** Of the galaxy whose corpus and canon they hold. */
export const contentHash: string;
