package dev.oikumene.format.sql;

import static dev.oikumene.format.sql.SqlTemplates.own;

/** Guards against the foreign keys, unique indexes and triggers that a game has put on a generated table. */
final class GameRules {
    private final SqlTemplates templates;
    private final String table;

    GameRules(SqlSchema schema, SqlTable table) {
        SqlTemplates named = schema.templates().with(table).with("our_names", schema.names());
        this.templates = named.with("references", named.code(own("references")));
        this.table = named.prefix() + table.name();
    }

    Sql.Code references() {
        return templates.code(own("references"));
    }

    /** A DELETE statement, between statements that refuse it if a row of the game's refers to one that it deletes. */
    String guarded(String delete) {
        SqlCheck orphans = new SqlCheck(
                templates.code(own("orphans")),
                "Rows of yours refer to rows of " + table + " that must be deleted",
                "Delete or change them, then apply the files again");
        return templates
                .with("delete", new Sql.Code(delete.strip()))
                .with("refusal", new Sql.Code(orphans.refusal().strip()))
                .fill(own("deletion"));
    }

    /** Refuses, while {@code condition} holds, whatever might stop a write that cannot be tried beforehand. */
    SqlCheck untried(boolean deletes, Sql.Code condition) {
        String rules = templates.with("deletes", deletes).fill(own("untried"));
        return new SqlCheck(
                new Sql.Code("SELECT fault FROM (" + rules + ") WHERE " + condition.sql()),
                "This upgrade takes several files, and rules of yours could stop it half way",
                "Drop them, upgrade, and create them again");
    }
}
