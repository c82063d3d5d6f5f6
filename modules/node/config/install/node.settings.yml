items_per_page: 10
