package io.swfscript.actionscript.internal.syntax;

import static io.swfscript.engine.internal.peg.Peg.bracketed;
import static io.swfscript.engine.internal.peg.Peg.choose;
import static io.swfscript.engine.internal.peg.Peg.expect;
import static io.swfscript.engine.internal.peg.Peg.firstOf;
import static io.swfscript.engine.internal.peg.Peg.later;
import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.optional;
import static io.swfscript.engine.internal.peg.Peg.parenthesized;
import static io.swfscript.engine.internal.peg.Peg.separated;
import static io.swfscript.engine.internal.peg.Peg.sequence;
import static io.swfscript.engine.internal.peg.Peg.symbol;
import static io.swfscript.engine.internal.peg.Peg.token;
import static io.swfscript.engine.internal.peg.Peg.word;
import static io.swfscript.engine.internal.peg.Peg.zeroOrMore;

import io.swfscript.engine.internal.peg.Captures;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.parboiled.Rule;

/**
 * The grammar of ActionScript 2's declarations, and the tree that it makes. They are set aside in the {@link Reading}.
 */
final class ClassGrammar {
    private static final Pattern CLASS_START = Pattern.compile(
            "(?:\\[\\w++(?:\\([^\\]]*+)?]\\s*+)*+(?:(?:dynamic|intrinsic)\\s++)*+(?:class|interface)\\s++[\\p{L}_$]");

    /** Names the word before a class or a member. */
    private record Modifier(String word) {}

    private record Extends(ClassDeclaration.TypeName type) {}

    private static final Rule TYPE = expect(token(Tokens::typeName), "the name of a class");

    /** Such as {@code [Inspectable(name="x")]}, which only the authoring tool's panels read. */
    private static final Rule METADATA = node(
            parts -> Directives.Splice.NOTHING,
            bracketed(
                    "[",
                    sequence(ExpressionGrammar.NAME, optional(parenthesized(optional(ExpressionGrammar.EXPRESSION)))),
                    "]",
                    "']'"));

    private static final Rule MODIFIERS = zeroOrMore(modifier("public", "private", "static"));
    private static final Rule ACCESSOR = choose((input, start) ->
            Character.isJavaIdentifierStart(Tokens.afterWord(input, start)) ? ClassGrammar.GET_OR_SET : null);
    private static final Rule GET_OR_SET = modifier("get", "set");
    private static final Rule METHOD = sequence(
            word("function"),
            optional(ACCESSOR),
            expect(token(Tokens::anyWord), "a name"),
            ExpressionGrammar.PARAMETERS,
            firstOf(StatementGrammar.BLOCK, StatementGrammar.END));
    private static final Rule MEMBER = firstOf(
            symbol(";"),
            METADATA,
            Directives.include(later(() -> ClassGrammar.MEMBERS), "a var or a function"),
            node(
                    ClassGrammar::members,
                    MODIFIERS,
                    firstOf(sequence(StatementGrammar.VARIABLES, optional(symbol(";"))), METHOD)));
    private static final Rule MEMBERS = zeroOrMore(MEMBER);

    static final Rule IMPORT = node(ClassGrammar::importing, word("import"), TYPE, StatementGrammar.END);
    static final Rule CLASS = node(
            ClassGrammar::declaration,
            zeroOrMore(METADATA),
            zeroOrMore(modifier("dynamic", "intrinsic")),
            modifier("class", "interface"),
            TYPE,
            optional(node(parts -> new Extends(parts.next(ClassDeclaration.TypeName.class)), word("extends"), TYPE)),
            optional(word("implements"), separated(TYPE, ",", "the name of an interface")),
            expect(bracketed("{", MEMBERS, "}", "a var, a function or '}'"), "'{'"));

    private ClassGrammar() {}

    static boolean startsClass(ParseInput input, int start) {
        return CLASS_START
                .matcher(input.text())
                .region(start, input.text().length())
                .lookingAt();
    }

    private static Rule modifier(String... words) {
        Set<String> wanted = Set.of(words);
        return token((input, start) -> {
            String word = Reading.wordAt(input, start);
            return wanted.contains(word) ? new Token.Match(start + word.length(), new Modifier(word)) : null;
        });
    }

    private static List<String> modifiers(Captures parts) {
        return parts.all(Modifier.class).stream().map(Modifier::word).toList();
    }

    private static Object importing(Captures parts) {
        Reading.of(parts.input()).imports.add(parts.next(ClassDeclaration.TypeName.class));
        return Directives.Splice.NOTHING;
    }

    private static Object members(Captures parts) {
        List<String> modifiers = modifiers(parts);
        boolean isStatic = modifiers.contains("static");
        if (parts.hasNext(Stmt.Var.class)) {
            return new Directives.Splice(parts.all(Stmt.Var.class).stream()
                    .map(variable -> new ClassDeclaration.Member(
                            ClassDeclaration.Kind.VARIABLE,
                            variable.name().text(),
                            isStatic,
                            variable.value(),
                            variable.name().span()))
                    .toList());
        }
        ClassDeclaration.Kind kind = modifiers.contains("get")
                ? ClassDeclaration.Kind.GETTER
                : modifiers.contains("set") ? ClassDeclaration.Kind.SETTER : ClassDeclaration.Kind.METHOD;
        Expr.Name name = parts.next(Expr.Name.class);
        List<String> parameters = parts.next(ExpressionGrammar.Parameters.class).names();
        Stmt.Block body = parts.optional(Stmt.Block.class);
        return new ClassDeclaration.Member(
                kind,
                name.text(),
                isStatic,
                body == null ? null : new Expr.Function(null, parameters, body.statements(), name.span()),
                name.span());
    }

    private static Object declaration(Captures parts) {
        parts.all(Directives.Splice.class);
        List<String> modifiers = modifiers(parts);
        ClassDeclaration.TypeName name = parts.next(ClassDeclaration.TypeName.class);
        Extends superclass = parts.optional(Extends.class);
        Reading reading = Reading.of(parts.input());
        if (name.path().endsWith("*")
                || reading.classes.stream().anyMatch(other -> other.path().equals(name.path()))) {
            throw new ScriptError(
                    name.span(),
                    name.path().endsWith("*")
                            ? "expected the name of a class"
                            : "the script already has a class " + name.path());
        }
        ClassDeclaration declared = new ClassDeclaration(
                name.path(),
                modifiers.contains("interface"),
                modifiers.contains("intrinsic"),
                superclass == null ? null : superclass.type(),
                parts.all(ClassDeclaration.TypeName.class),
                Directives.spliced(parts, ClassDeclaration.Member.class),
                name.span());
        Stream.concat(Stream.ofNullable(declared.superclass()), declared.interfaces().stream())
                .forEach(type -> reading.mentions.add(type.path()));
        reading.classes.add(declared);
        return Directives.Splice.NOTHING;
    }
}
