package io.swfscript.actionscript.internal.syntax;

import io.swfscript.engine.internal.peg.Lexicon;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of reading one script and the files that it includes: its lexicon, and what it declares and mentions on
 * the way.
 */
final class Reading implements Lexicon {
    final Surroundings surroundings;
    final List<ClassDeclaration> classes = new ArrayList<>();
    final List<Stmt.Block> initClips = new ArrayList<>();
    final List<ClassDeclaration.TypeName> imports = new ArrayList<>();
    final Set<String> mentions = new LinkedHashSet<>();
    final Set<String> functions = new HashSet<>();
    final List<Object> templates = new ArrayList<>();
    final Set<String> openFiles = new HashSet<>();
    boolean includes;

    // Several rules in a row ask for the same word.
    private @Nullable ParseInput wordInput;
    private int wordStart;
    private String word = "";
    private final @Nullable String[] recentWords = new String[512];

    Reading(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    static Reading of(ParseInput input) {
        return (Reading) input.lexicon();
    }

    /** The word at {@code start}; empty if there is none. */
    static String wordAt(ParseInput input, int start) {
        Reading reading = of(input);
        if (reading.wordStart != start || reading.wordInput != input) {
            reading.word = input.at(start) == '$' && input.at(start + 1) == '{'
                    ? ""
                    : reading.shared(input.text(), start, Scanning.wordEnd(input, start));
            reading.wordStart = start;
            reading.wordInput = input;
        }
        return reading.word;
    }

    /** A word that comes again is the same string, whose hash every later look-up then knows. */
    private String shared(String text, int start, int end) {
        int length = end - start;
        if (length == 0) {
            return "";
        }
        int slot = (text.charAt(start) * 31 + text.charAt(end - 1) + text.charAt(start + length / 2) * 97 + length * 13)
                & (recentWords.length - 1);
        String known = recentWords[slot];
        if (known == null || known.length() != length || !text.startsWith(known, start)) {
            known = text.substring(start, end);
            recentWords[slot] = known;
        }
        return known;
    }

    /** Notes {@code path} if its last name is capitalized as that of a class is. */
    boolean mentionIfClass(String lastName, Expr path) {
        boolean capitalized = !lastName.isEmpty() && Character.isUpperCase(lastName.charAt(0));
        if (capitalized) {
            mention(path);
        }
        return capitalized;
    }

    void mention(Expr path) {
        String text = Expr.pathOf(path);
        if (text != null && !text.startsWith("_") && !text.startsWith("this.")) {
            mentions.add(text);
        }
    }

    Script toScript(List<Stmt> statements, Span span) {
        mentions.removeAll(functions);
        classes.forEach(declared -> mentions.remove(declared.path()));
        return new Script(
                statements,
                List.copyOf(classes),
                List.copyOf(initClips),
                List.copyOf(imports),
                Collections.unmodifiableSet(mentions),
                List.copyOf(templates),
                includes,
                span);
    }

    @Override
    public int skipTrivia(ParseInput input, int offset) {
        return Scanning.skipSpaceAndComments(input, offset);
    }

    @Override
    public @Nullable String hint(ParseInput input, int offset) {
        String found = wordAt(input, offset);
        if (found.equals("in")) {
            return "ActionScript has 'in' only in a for loop; try object.hasOwnProperty(name)";
        }
        if (input.at(offset) == '/') {
            return "ActionScript 1 and 2 have no regular expressions";
        }
        return Tokens.isReserved(found) ? "'" + found + "' is a reserved word" : null;
    }
}
