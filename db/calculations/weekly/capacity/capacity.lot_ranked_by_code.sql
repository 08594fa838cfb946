-- Clause 4.28.2 (sourced): the MW that come before each lot, dearest first. Lots of one price go by their codes.
-- Grain: a run, a day and a lot.
CREATE OR ALTER VIEW capacity.lot_ranked_by_code AS
SELECT
    run_id, trading_date, bought_mw, daily_price,
    CAST(SUM(bought_mw) OVER (
        PARTITION BY run_id, trading_date ORDER BY daily_price DESC, is_excess, seller ROWS UNBOUNDED PRECEDING)
        AS decimal(20, 12)) - bought_mw AS dearer_mw
FROM capacity.lot;
