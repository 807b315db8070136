package dev.oikumene.artifact.chart;

import dev.oikumene.Fixtures;
import dev.oikumene.format.sql.Sql;
import dev.oikumene.format.sql.SqlTemplates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An in-memory SQLite database with foreign keys on, which runs each file in a transaction as D1 does. */
public final class Database implements AutoCloseable {
    private static final List<String> GENERATED = List.of(
            "galaxy",
            "galaxy_progress",
            "systems WHERE NOT retired",
            "routes",
            "trade_partners",
            "bodies",
            "costmap",
            "costmap_chunks",
            "systems_full WHERE NOT retired",
            "galaxy_schema WHERE part = 'galaxy'");

    private final Connection connection;

    public Database() throws SQLException {
        this(":memory:");
    }

    /** Opens a file, such as the one behind a local D1. */
    public Database(String file) throws SQLException {
        connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        execute("PRAGMA foreign_keys = ON");
        connection.setAutoCommit(false);
    }

    /** The tables of the first schema, empty. */
    public void createTables() throws SQLException {
        execute(new SqlTemplates("", Map.of("first_fields", new Sql.Code(GalaxyTables.systemColumns())))
                .fill(GalaxySql.template("schema")));
    }

    /** Runs the game's own statements, so that no later failure undoes them. */
    public void commit(String sql) throws SQLException {
        execute(sql);
        connection.commit();
    }

    /** Every definition and every row, but those of D1 and wrangler. */
    public List<Map<String, Object>> everything() throws SQLException {
        List<Map<String, Object>> all = query(
                "SELECT type, name, sql FROM sqlite_master"
                        + " WHERE tbl_name NOT GLOB '_cf_*' AND tbl_name NOT IN ('d1_migrations', 'sqlite_sequence') ORDER BY name");
        for (Map<String, Object> thing : List.copyOf(all)) {
            if ("table".equals(thing.get("type"))) {
                all.addAll(query("SELECT * FROM " + thing.get("name")));
            }
        }
        return all;
    }

    public void applyAll(Path folder) throws IOException, SQLException {
        for (Path file : Fixtures.filesIn(folder.resolve("sql"))) {
            apply(file);
        }
    }

    public void apply(Path file) throws IOException, SQLException {
        try {
            execute(Files.readString(file));
            connection.commit();
        } catch (SQLException e) {
            connection.rollback();
            throw e;
        }
    }

    public void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    /** Blobs come back as hex, so that rows can be compared. */
    public List<Map<String, Object>> query(String sql) throws SQLException {
        List<Map<String, Object>> rows = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            while (result.next()) {
                Map<String, Object> row = new LinkedHashMap<>();
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    Object value = result.getObject(column);
                    row.put(
                            result.getMetaData().getColumnLabel(column),
                            value instanceof byte[] blob ? HexFormat.of().formatHex(blob) : value);
                }
                rows.add(row);
            }
        }
        return rows;
    }

    /** The live rows of every generated table. */
    public List<Map<String, Object>> liveRows() throws SQLException {
        return liveRows("");
    }

    public List<Map<String, Object>> liveRows(String prefix) throws SQLException {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (String table : GENERATED) {
            rows.addAll(query("SELECT * FROM " + prefix + table + " ORDER BY 1, 2"));
        }
        return rows;
    }

    /** The live rows after loading an artifact into an empty database. */
    public static List<Map<String, Object>> freshLoad(Path folder) throws IOException, SQLException {
        try (Database fresh = new Database()) {
            fresh.applyAll(folder);
            return fresh.liveRows();
        }
    }

    public Object value(String sql) throws SQLException {
        return query(sql).get(0).values().iterator().next();
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
