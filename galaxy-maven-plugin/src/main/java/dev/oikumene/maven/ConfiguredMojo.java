package dev.oikumene.maven;

import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.PomConfig;
import dev.oikumene.maven.config.Recipe;
import dev.oikumene.maven.config.Releases;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.eclipse.aether.RepositorySystem;

/** A goal that needs the galaxy's parameters. What each section holds is declared in the engine. */
abstract class ConfiguredMojo extends FolderMojo {
    /** Any text. The same seed and parameters always give the same galaxy. */
    @Parameter(property = "galaxy.seed")
    String seed;

    /** A JSON file with the same keys as this configuration, or a galaxy's metadata.json. The pom wins over it. */
    @Parameter(property = "galaxy.configFile")
    String configFile;

    /** Picks the defaults of the other parameters: 1, which is the default, or 2. */
    @Parameter
    String edition;

    /** What a writer has decided: a .yaml, .yml, .json or .csv file, or a folder of them. */
    @Parameter
    String canon;

    /** A release whose systems stay as they are. */
    @Parameter
    PlexusConfiguration keep;

    /** What happens on the way. */
    @Parameter
    PlexusConfiguration voyages;

    /** The shape of the spiral. */
    @Parameter
    PlexusConfiguration stars;

    /** Where dust lies and what travel costs. */
    @Parameter
    PlexusConfiguration costMap;

    /** How crowding makes systems hostile. */
    @Parameter
    PlexusConfiguration density;

    /** Where the civilised systems lie. */
    @Parameter
    PlexusConfiguration oikumene;

    /** How the dice for a system's profile are biased. */
    @Parameter
    PlexusConfiguration profile;

    /** How systems are named. */
    @Parameter
    PlexusConfiguration names;

    /** Which Oikumene systems are joined by known routes. */
    @Parameter
    PlexusConfiguration routes;

    /** Trade within the Oikumene. */
    @Parameter
    PlexusConfiguration trade;

    /** The stars and planets in each system. */
    @Parameter
    PlexusConfiguration bodies;

    /** The space beyond the chart. */
    @Parameter
    PlexusConfiguration frontier;

    /** How the tables in D1 are named. */
    @Parameter
    PlexusConfiguration sql;

    /** A {@code <world>} for each planet whose surface is wanted. Any other element applies to them all. */
    @Parameter
    PlexusConfiguration worlds;

    @Inject
    RepositorySystem repositories;

    final Releases releases() {
        return new Releases(repositories, session, project);
    }

    /** Reads the parameters and the canon, and finds the release that is kept. */
    final Recipe recipe(Declaration declared) {
        return Recipe.of(declared, PomConfig.read(declared, getLog()), releases());
    }
}
