package io.swfscript.sswf.internal.table;

import io.swfscript.sswf.internal.value.Members;
import io.swfscript.sswf.internal.value.Sink;
import io.swfscript.sswf.internal.value.SswfObject;

/** Takes the entries of one object and makes the object of them. */
public interface Assembly extends Sink {
    SswfObject finish(Members members);
}
