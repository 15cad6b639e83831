package io.swfscript.asl.internal.code;

import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;

/** What becomes one method. It can be invoked before its body is known, so that it can invoke itself. */
public final class Routine {
    private final Class<?> type;
    private final List<Cell> parameters;
    private final Span site;
    private final List<Cell> variables;
    private Ir body = Ir.Block.EMPTY;
    private Ir ending = Ir.Block.EMPTY;
    private Ir result = Ir.Block.EMPTY;

    public Routine(Class<?> type, List<Cell> parameters, Span site) {
        this.type = type;
        this.parameters = parameters;
        this.site = site;
        variables = new ArrayList<>(parameters);
    }

    /** A cell that lives from one statement to the next. It must be written before it is read. */
    public Cell newVariable(Class<?> cellType) {
        Cell cell = new Cell(cellType);
        variables.add(cell);
        return cell;
    }

    /** {@code newEnding} runs after the body, however that returns, and then {@code newResult} gives the value. */
    public void define(Ir newBody, Ir newEnding, Ir newResult) {
        body = newBody;
        ending = newEnding;
        result = newResult;
    }

    public Class<?> type() {
        return type;
    }

    List<Cell> parameters() {
        return parameters;
    }

    Span site() {
        return site;
    }

    List<Cell> variables() {
        return variables;
    }

    public Ir body() {
        return body;
    }

    Ir ending() {
        return ending;
    }

    Ir result() {
        return result;
    }
}
