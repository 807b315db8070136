package dev.oikumene.maven.incremental;

import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.model.GalaxyException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;

/** Keeps two executions of one build, in any of its modules, from writing to the same place. */
public final class OutputConflicts {
    private static final String KEY = OutputConflicts.class.getName();

    private OutputConflicts() {}

    /** Refuses a folder that is, holds or lies in another execution's. */
    public static void folders(MavenSession session, MavenProject project, Pom pom) {
        ConcurrentMap<Path, String> claims =
                claims(session.getRepositorySession().getData());
        String module = module(project);
        pom.unskipped("generate", "unpack")
                .forEach(declared -> claim(claims, declared, declared.outputDirectory(), module));
        pom.unskipped("worlds")
                .forEach(declared -> claim(claims, declared, declared.worldsDirectory(), " (worlds)" + module));
    }

    private static void claim(ConcurrentMap<Path, String> claims, Declaration declared, Path folder, String module) {
        if (!declared.id().equals(Declaration.COMMAND_LINE)) {
            String owner = "execution \"" + declared.id() + "\"" + module;
            claims.putIfAbsent(folder, owner);
            claims.forEach((other, otherOwner) -> {
                if (!otherOwner.equals(owner) && (folder.startsWith(other) || other.startsWith(folder))) {
                    throw new GalaxyException("outputDirectory " + folder + " of " + owner + " is shared with "
                            + otherOwner + ". Give each its own outputDirectory and classifier.");
                }
            });
        }
    }

    /** Whether another module that has run so far writes to this folder. */
    static boolean isAnotherModules(MavenSession session, MavenProject project, Path folder) {
        String owner = claims(session.getRepositorySession().getData()).get(folder);
        return owner != null && !owner.endsWith(module(project));
    }

    private static String module(MavenProject project) {
        return " of " + project.getGroupId() + ":" + project.getArtifactId();
    }

    /** Refuses two galaxies under one classifier. */
    public static void classifiers(List<Declaration> declarations) {
        Map<String, Declaration> owners = new HashMap<>();
        for (Declaration declared : declarations) {
            Declaration other = owners.put(declared.classifier(), declared);
            if (other != null) {
                throw new GalaxyException(
                        "Executions \"" + other.id() + "\" and \"" + declared.id() + "\" share the classifier \""
                                + declared.classifier() + "\". Give each its own outputDirectory and classifier.");
            }
        }
    }

    @SuppressWarnings("unchecked") // only this class uses the key
    private static ConcurrentMap<Path, String> claims(SessionData data) {
        data.set(KEY, null, new ConcurrentHashMap<Path, String>());
        return (ConcurrentMap<Path, String>) data.get(KEY);
    }
}
