-- Each published month's IRCRs against the operator's, as loaded in ircr-amounts.
-- Grain: trading_month, participant
-- Part of: the star
CREATE OR ALTER VIEW report.ircr_reconciliation AS
SELECT
    compared.trading_month, compared.participant, compared.ircr_mw, compared.operator_ircr_mw, compared.difference_mw,
    compared.differs, compared.run_id AS published_run_id
FROM ircr.comparison AS compared
JOIN runs.published_run AS published ON published.run_id = compared.run_id;
