// What the sample Worker reads of a generated galaxy, for the type checker.
declare module "*/metadata.json" {
  const metadata: { config: { sql?: { tablePrefix: string | null } } };
  export default metadata;
}
