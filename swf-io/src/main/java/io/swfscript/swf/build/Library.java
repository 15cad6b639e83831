package io.swfscript.swf.build;

import io.swfscript.swf.tag.ImportAssets;
import io.swfscript.swf.tag.NamedAsset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Symbols that the player fetches from another movie, by the names that it exports them under. */
public final class Library {
    private final Map<String, Symbol> symbols = new LinkedHashMap<>();

    /** The first use of any one of the symbols imports them all. */
    public Library(String url, Map<String, Symbol.Kind> kindsByName) {
        kindsByName.forEach((name, kind) -> symbols.put(name, new Symbol(kind, List.of(), this, (id, linker) -> {
            List<NamedAsset> assets = new ArrayList<>();
            symbols.forEach((each, symbol) -> assets.add(new NamedAsset(linker.reserveId(symbol), each)));
            return List.of(new ImportAssets(url, assets));
        })));
    }

    public Map<String, Symbol> symbols() {
        return Collections.unmodifiableMap(symbols);
    }
}
