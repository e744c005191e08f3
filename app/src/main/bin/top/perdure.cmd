@rem At the top of the release, so that the manual's commands work there as they are written.
@"%~dp0bin\perdure.cmd" %*
