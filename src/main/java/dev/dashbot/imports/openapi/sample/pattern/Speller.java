package dev.dashbot.imports.openapi.sample.pattern;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes one text along a term, aiming at a length. Attempt 0 is the most readable, and later ones vary by a seeded
 * chance. Assertions aren't solved, so the caller has to check the text.
 */
final class Speller {
    private static final List<String> PREFERRED = List.of("example", "1234567890", "EXAMPLE");

    /** Ends repeats of terms that write nothing. */
    private static final int MAX_STEPS = 100_000;

    private final Alphabet alphabet;
    private final boolean isPlain;
    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final Map<Integer, String> captures = new HashMap<>();
    private final Deque<Term.OneOf> awaited = new ArrayDeque<>();
    private int steps;

    private Speller(Alphabet alphabet, int attempt) {
        this.alphabet = alphabet;
        this.isPlain = attempt == 0;
        this.random = new Random(attempt * 0x9E3779B97F4A7C15L);
    }

    static String spell(Term term, int length, int attempt, Alphabet alphabet) {
        Speller speller = new Speller(alphabet, attempt);
        speller.write(term, length);
        return speller.text.toString();
    }

    private void write(Term term, int length) {
        if (++steps > MAX_STEPS) {
            return;
        }
        if (term instanceof Term.OneOf set) {
            writeCharacter(alphabet.of(set));
        } else if (term instanceof Term.Sequence sequence) {
            writeAll(sequence.terms(), length);
        } else if (term instanceof Term.Choice choice) {
            write(option(choice, length), length);
        } else if (term instanceof Term.Repeat repeat) {
            writeRepeat(repeat, length);
        } else if (term instanceof Term.Group group) {
            int start = text.length();
            write(group.term(), length);
            captures.put(group.number(), text.substring(start));
        } else if (term instanceof Term.BackReference reference && text.length() < MAX_STEPS) {
            String captured = captures.getOrDefault(reference.number(), "");
            text.append(captured);
        } else if (term instanceof Term.Lookaround look && look.opening().equals("(?=")) {
            await(look.term());
        }
    }

    /** Shares what is beyond the shortest among the terms that can grow, if possible among runs such as {@code \w+}. */
    private void writeAll(List<Term> terms, int length) {
        int[] lengths = terms.stream().mapToInt(Term::shortest).toArray();
        int spare = length - IntStream.of(lengths).sum();
        List<Integer> growing = IntStream.range(0, lengths.length)
                .filter(index -> terms.get(index).longest() > lengths[index])
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (!isPlain) {
            Collections.shuffle(growing, random);
        } else if (hasRunFor(terms, spare)) {
            growing.removeIf(index -> !isRun(terms.get(index), 1));
        }
        while (spare > 0 && !growing.isEmpty()) {
            int share = isPlain || random.nextBoolean() ? Math.max(1, spare / growing.size()) : spare;
            for (int index : growing) {
                int added = Math.min(Math.min(share, spare), terms.get(index).longest() - lengths[index]);
                lengths[index] += added;
                spare -= added;
            }
            growing.removeIf(index -> lengths[index] == terms.get(index).longest());
        }
        for (int index = 0; index < lengths.length; index++) {
            write(terms.get(index), lengths[index]);
        }
    }

    private static boolean hasRunFor(List<Term> terms, int spare) {
        return terms.stream().anyMatch(term -> isRun(term, spare));
    }

    /** Whether the term repeats one set of characters, and can take so many more. */
    private static boolean isRun(Term term, int spare) {
        return term instanceof Term.Repeat repeat
                && repeat.term() instanceof Term.OneOf
                && repeat.most() > 1
                && repeat.most() - repeat.least() >= spare;
    }

    private void writeRepeat(Term.Repeat repeat, int length) {
        Term term = repeat.term();
        int longest = Math.max(1, term.longest());
        int most = Math.min(repeat.most(), length / Math.max(1, term.shortest()));
        int fewest = Math.max(repeat.least(), Math.min(most, (length + longest - 1) / longest));
        int count = isPlain || most <= fewest ? fewest : fewest + random.nextInt(most - fewest + 1);
        int end = text.length() + length;
        for (int left = count; left > 0 && steps < MAX_STEPS; left--) {
            write(term, Math.max(term.shortest(), (end - text.length()) / left));
        }
    }

    private Term option(Term.Choice choice, int length) {
        List<Term> options = new ArrayList<>(choice.options());
        if (!isPlain) {
            Collections.shuffle(options, random);
            if (random.nextInt(3) == 0) {
                return options.get(0);
            }
        }
        return Collections.min(options, Comparator.comparingInt(option -> distance(option, length)));
    }

    private static int distance(Term term, int length) {
        return Math.max(0, Math.max(term.shortest() - length, length - term.longest()));
    }

    /** Notes the characters that a lookahead asks for, as password rules do, to write them where they fit. */
    private void await(Term term) {
        if (++steps > MAX_STEPS) {
            return;
        }
        if (term instanceof Term.OneOf set) {
            awaited.add(set);
        } else if (term instanceof Term.Sequence sequence) {
            sequence.terms().forEach(this::await);
        } else if (term instanceof Term.Choice choice) {
            await(option(choice, choice.shortest()));
        } else if (term instanceof Term.Group group) {
            await(group.term());
        } else if (term instanceof Term.Repeat repeat && !repeat.term().equals(Term.OneOf.DOT)) {
            for (int count = 0; count < repeat.least() && steps < MAX_STEPS; count++) {
                await(repeat.term());
            }
        }
    }

    private void writeCharacter(List<Integer> allowed) {
        List<Integer> choices = allowed;
        if (!awaited.isEmpty()) {
            List<Integer> both = alphabet.of(awaited.getFirst()).stream()
                    .filter(allowed::contains)
                    .toList();
            if (!both.isEmpty()) {
                awaited.removeFirst();
                choices = both;
            }
        }
        if (!choices.isEmpty()) {
            text.appendCodePoint(isPlain ? plain(choices) : varied(choices));
        }
    }

    private int plain(List<Integer> choices) {
        for (String word : PREFERRED) {
            int character = word.charAt(text.length() % word.length());
            if (choices.contains(character)) {
                return character;
            }
        }
        return choices.get(0);
    }

    private int varied(List<Integer> choices) {
        long alphanumeric = choices.stream().filter(Character::isLetterOrDigit).count();
        boolean isAny = alphanumeric == 0 || random.nextInt(10) == 0;
        return choices.get(random.nextInt(isAny ? choices.size() : (int) alphanumeric));
    }
}
