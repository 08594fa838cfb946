-- A facility's own Loss Factor wins over the operator's, which is worth knowing where they differ.
CREATE OR ALTER VIEW checks.loss_factor_against_published AS
SELECT
    published.run_id, 'published-loss-factors' AS kind,
    'The operator''s Loss Factor differs from that in loss-factors, which is the one used' AS doubt,
    published.facility AS subject, CAST(NULL AS varchar(40)) AS category,
    GREATEST(published.from_date, own.from_date) AS first_date,
    GREATEST(published.from_date, own.from_date) AS last_date,
    CAST(NULL AS smallint) AS interval_number, published.loss_factor AS doubted_value, published.load_id,
    published.source_line
FROM searched.published_loss_factor AS published
JOIN market.loss_factor AS own ON own.facility = published.facility AND own.retired_load_id IS NULL
WHERE published.run_id = 0 AND own.loss_factor <> published.loss_factor
    AND own.from_date <= COALESCE(published.to_date, own.from_date)
    AND published.from_date <= COALESCE(own.to_date, published.from_date);
