query_time_limit: 3
keep_revisions: 0
