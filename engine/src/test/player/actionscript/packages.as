// versions 8
import flash.geom.*;
import flash.filters.BlurFilter;
trace(new Point(3, 4).length); trace(new BlurFilter(2, 3, 1).blurY); trace(Rectangle(new Point())) // => 5 | 3 | null
