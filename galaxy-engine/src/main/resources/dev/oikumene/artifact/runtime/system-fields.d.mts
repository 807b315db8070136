// NpmModules.java writes this module from SystemField. A field that came after schema 1 has what stands for it when absent.
export const systemFields: {
  column: string;
  group: string;
  key: string;
  kind: "flag" | "list" | "plain";
  absent?: string | number;
}[];
