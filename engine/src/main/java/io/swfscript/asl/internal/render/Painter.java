package io.swfscript.asl.internal.render;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.type.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Paints facets from back to front. Sorting alone fails for faces that cross or overlap in a circle, so each facet
 * also loses the parts where an opaque one that is already painted lies in front of it.
 */
final class Painter {
    /** Players tessellate and redraw a shape as a whole. */
    private static final int LAYERS_PER_SHAPE = 2000;

    private static final int BYTES_PER_CORNER = 64;
    private static final int MOST_CELLS_ACROSS = 512;

    /** As a share of the depth of the view: faces that are closer than this lie in one plane. */
    private static final double TOLERANCE = 1e-5;

    private final List<Facet> facets;
    private final Projection.Pane pane;
    private final Budget budget;
    private final double tolerance;
    private final int across;

    /** For each cell of a grid over the pane, the opaque facets that were painted in it. */
    private final Map<Integer, List<Facet>> cells = new HashMap<>();

    private final List<Shape> shapes = new ArrayList<>();
    private ShapeBuilder pen = new ShapeBuilder();
    private int layers;

    private Painter(List<Facet> facets, Projection.Pane pane, Budget budget) {
        this.facets = facets;
        this.pane = pane;
        this.budget = budget;
        tolerance = TOLERANCE
                * facets.stream()
                        .mapToDouble(facet -> Math.abs(facet.farthest()))
                        .average()
                        .orElse(0);
        across = (int) Math.min(MOST_CELLS_ACROSS, 1 + Math.sqrt(facets.size()));
    }

    /** The shapes that show the facets, the lowest first. Their memory is counted as retained. */
    static List<Shape> paint(List<Facet> facets, Projection.Pane pane, Budget budget) {
        facets.sort(
                Comparator.comparing((Facet facet) -> !facet.color().isOpaque()).thenComparingDouble(Facet::farthest));
        return new Painter(facets, pane, budget).paintAll();
    }

    private List<Shape> paintAll() {
        for (Facet facet : facets) {
            List<Outline> pieces = List.of(facet.outline());
            for (Facet earlier : enterAndFindNeighbors(facet)) {
                pieces = without(pieces, facet, earlier);
            }
            if (!pieces.isEmpty()) {
                draw(pieces, facet.color());
            }
        }
        endShape();
        return shapes;
    }

    private Collection<Facet> enterAndFindNeighbors(Facet facet) {
        Outline outline = facet.outline();
        Outline.Border column = new Outline.Border(across / pane.width(), 0, -pane.left() * across / pane.width());
        Outline.Border row = new Outline.Border(0, across / pane.height(), -pane.top() * across / pane.height());
        Set<Facet> neighbors = new LinkedHashSet<>();
        for (int y = (int) outline.lowest(row); y <= outline.highest(row); y++) {
            Outline strip = outline.inside(new Outline.Border(0, row.b(), row.c() - y))
                    .inside(new Outline.Border(0, -row.b(), y + 1 - row.c()));
            double last = strip.highest(column);
            for (int x = (int) strip.lowest(column); x <= last; x++) {
                List<Facet> cell = cells.computeIfAbsent(y * (across + 1) + x, added -> new ArrayList<>(4));
                budget.step(1 + cell.size() / 4);
                budget.allocate(16);
                for (Facet earlier : cell) {
                    if (earlier.nearest() > facet.farthest() + tolerance) {
                        neighbors.add(earlier);
                    }
                }
                if (facet.color().isOpaque()) {
                    cell.add(facet);
                }
            }
        }
        return neighbors;
    }

    private List<Outline> without(List<Outline> pieces, Facet facet, Facet earlier) {
        budget.step(2L * pieces.size());
        Outline.Border hidden = new Outline.Border(
                earlier.nearness().a() - facet.nearness().a(),
                earlier.nearness().b() - facet.nearness().b(),
                earlier.nearness().c() - facet.nearness().c() - tolerance);
        if (facet.outline().highest(hidden) <= 0 || earlier.outline().highest(hidden) <= 0) {
            return pieces;
        }
        List<Outline.Border> borders = new ArrayList<>(List.of(hidden));
        IntStream.range(0, earlier.outline().size())
                .mapToObj(earlier.outline()::side)
                .forEach(borders::add);
        List<Outline> rest = new ArrayList<>();
        budget.step((long) borders.size() * pieces.size());
        pieces.forEach(piece -> piece.subtract(borders, rest));
        return rest;
    }

    /** A hairline in the same color closes the gaps that smoothing leaves between faces. On glass it would show. */
    private void draw(List<Outline> pieces, Color color) {
        pen.newLayer().fill(color).stroke(0.05, color.isOpaque() ? color : null);
        for (Outline piece : pieces) {
            budget.retain(BYTES_PER_CORNER * (piece.size() + 2L));
            pen.moveTo(piece.x(0), piece.y(0));
            for (int i = 1; i < piece.size(); i++) {
                pen.lineTo(piece.x(i), piece.y(i));
            }
            pen.close();
        }
        if (++layers == LAYERS_PER_SHAPE) {
            endShape();
        }
    }

    private void endShape() {
        if (layers > 0) {
            shapes.add(pen.build());
        }
        pen = new ShapeBuilder();
        layers = 0;
    }
}
