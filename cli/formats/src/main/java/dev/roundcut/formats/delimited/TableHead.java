package dev.roundcut.formats.delimited;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's data begin, and what stands above them.
 *
 * @param names a name for each column, empty where the file gives none
 * @param lastLineAbove the data are the rows below this line
 * @param size the line "n d", if there seems to be one
 */
record TableHead(List<String> names, int lastLineAbove, @Nullable SizeLine size) {}
