-- Clauses 4.28.1 and 4.28.2 (sourced). Of the lots that the operator has bought, dearest first, it needs
--   max(0, min(the requirement, Sum CC) - Sum (Got - Excess)) MW
-- Grain: a run and a day.
CREATE OR ALTER PROCEDURE settle.rank_acquired_capacity @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.rank_acquired_capacity';
DELETE FROM result.acquired_capacity WHERE run_id = @run_id;

WITH totalled AS (
    SELECT
        run_date.trading_date, year_row.requirement_mw,
        CAST(COALESCE(SUM(lot.credits_mw), 0) AS decimal(20, 12)) AS credits_mw,
        CAST(COALESCE(SUM(lot.covered_mw), 0) AS decimal(20, 12)) AS covered_mw,
        CAST(COALESCE(SUM(lot.amount), 0) AS decimal(24, 12)) AS whole_cost
    FROM inputs.run_date AS run_date
    LEFT JOIN inputs.capacity_year AS year_row
        ON year_row.run_id = run_date.run_id AND year_row.capacity_year = run_date.capacity_year
    LEFT JOIN capacity.lot AS lot ON lot.run_id = run_date.run_id AND lot.trading_date = run_date.trading_date
    WHERE run_date.run_id = @run_id
    GROUP BY run_date.trading_date, year_row.requirement_mw
),
need AS (
    SELECT
        trading_date, requirement_mw, credits_mw, covered_mw, whole_cost,
        CAST(GREATEST(LEAST(COALESCE(requirement_mw, 0), credits_mw) - covered_mw, 0) AS decimal(20, 12)) AS needed_mw
    FROM totalled
),
taken AS (
    SELECT
        ranked.trading_date, ranked.daily_price,
        CAST(LEAST(ranked.bought_mw, GREATEST(need.needed_mw - ranked.dearer_mw, 0)) AS decimal(20, 12)) AS taken_mw
    FROM capacity.ranked_lot AS ranked
    JOIN need ON need.trading_date = ranked.trading_date
    WHERE ranked.run_id = @run_id
),
costed AS (
    SELECT trading_date, CAST(SUM(CAST(taken_mw * daily_price AS decimal(24, 12))) AS decimal(24, 12)) AS needed_cost
    FROM taken
    GROUP BY trading_date
)
INSERT INTO result.acquired_capacity (
    run_id, trading_date, requirement_mw, total_credits_mw, covered_mw, needed_mw, needed_cost, surplus_cost)
SELECT
    @run_id, need.trading_date, need.requirement_mw, need.credits_mw, need.covered_mw, need.needed_mw,
    COALESCE(costed.needed_cost, 0) AS needed_cost,
    need.whole_cost - COALESCE(costed.needed_cost, 0) AS surplus_cost
FROM need
LEFT JOIN costed ON costed.trading_date = need.trading_date;

EXEC runs.end_step @run_id, @@ROWCOUNT;
