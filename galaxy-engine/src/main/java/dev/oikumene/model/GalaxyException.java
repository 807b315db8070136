package dev.oikumene.model;

import java.util.List;

/** Something that the user can put right: a parameter, a file or a folder. The message lists every problem found. */
public final class GalaxyException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_SHOWN = 40;

    private final String[] problems;

    public GalaxyException(String problem) {
        super(problem);
        problems = new String[] {problem};
    }

    public GalaxyException(String problem, Throwable cause) {
        super(problem, cause);
        problems = new String[] {problem};
    }

    public GalaxyException(String heading, List<String> problems) {
        this(heading, problems, List.of());
    }

    /** {@code causes} are the failures that some of the problems came from. The first is the cause, and the rest are suppressed. */
    public GalaxyException(String heading, List<String> problems, List<? extends Throwable> causes) {
        super(list(heading, problems), causes.isEmpty() ? null : causes.get(0));
        causes.stream().skip(1).limit(MOST_SHOWN).forEach(this::addSuppressed);
        this.problems = problems.toArray(String[]::new);
    }

    /** Each problem as one sentence. */
    public List<String> problems() {
        return List.of(problems);
    }

    private static String list(String heading, List<String> problems) {
        StringBuilder text = new StringBuilder(heading);
        problems.stream()
                .limit(MOST_SHOWN)
                .forEach(problem -> text.append("\n  - ").append(problem));
        if (problems.size() > MOST_SHOWN) {
            text.append("\n  - and ").append(problems.size() - MOST_SHOWN).append(" more");
        }
        return text.toString();
    }
}
