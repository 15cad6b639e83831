trace("included")
