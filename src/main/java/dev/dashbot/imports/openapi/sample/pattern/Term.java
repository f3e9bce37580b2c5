package dev.dashbot.imports.openapi.sample.pattern;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A parsed regular expression. */
sealed interface Term {
    /** Stands for "no upper bound". Lengths saturate here, so their sums and products can't overflow. */
    int UNBOUNDED = 1_000_000;

    /** The same expression for {@link Pattern}. */
    String java();

    default int shortest() {
        return 0;
    }

    default int longest() {
        return 0;
    }

    private static int saturated(long length) {
        return (int) Math.min(length, UNBOUNDED);
    }

    /** One character of a set. The members are those that the source spells out, for sets beyond ASCII. */
    record OneOf(String java, List<Integer> members) implements Term {
        static final OneOf DOT = new OneOf("[^\\n\\r\\x{2028}\\x{2029}]", List.of());

        @Override
        public int shortest() {
            return 1;
        }

        @Override
        public int longest() {
            return 1;
        }
    }

    record Sequence(List<Term> terms, int shortest, int longest) implements Term {
        static Sequence of(List<Term> terms) {
            long shortest = terms.stream().mapToLong(Term::shortest).sum();
            long longest = terms.stream().mapToLong(Term::longest).sum();
            return new Sequence(terms, saturated(shortest), saturated(longest));
        }

        @Override
        public String java() {
            return terms.stream().map(Term::java).collect(Collectors.joining());
        }
    }

    record Choice(List<Term> options, int shortest, int longest) implements Term {
        static Choice of(List<Term> options) {
            int shortest = options.stream().mapToInt(Term::shortest).min().orElse(0);
            int longest = options.stream().mapToInt(Term::longest).max().orElse(0);
            return new Choice(options, shortest, longest);
        }

        @Override
        public String java() {
            return options.stream().map(Term::java).collect(Collectors.joining("|"));
        }
    }

    record Repeat(Term term, int least, int most) implements Term {
        @Override
        public String java() {
            return term.java() + "{" + least + "," + (most == UNBOUNDED ? "" : most) + "}";
        }

        @Override
        public int shortest() {
            return saturated((long) least * term.shortest());
        }

        @Override
        public int longest() {
            return saturated((long) most * term.longest());
        }
    }

    /** The number is 0 if the group captures nothing. */
    record Group(String opening, int number, Term term) implements Term {
        @Override
        public String java() {
            return opening + MeteredText.TICK + "(?:" + term.java() + "))";
        }

        @Override
        public int shortest() {
            return term.shortest();
        }

        @Override
        public int longest() {
            return term.longest();
        }
    }

    record Lookaround(String opening, Term term) implements Term {
        @Override
        public String java() {
            return opening + MeteredText.TICK + "(?:" + term.java() + "))";
        }
    }

    record BackReference(int number) implements Term {
        @Override
        public String java() {
            return "(?:\\" + number + ")";
        }
    }

    /** An anchor, a word boundary or a flag. */
    record Assertion(String java) implements Term {}
}
