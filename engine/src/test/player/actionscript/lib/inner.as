trace("inner " + who)
