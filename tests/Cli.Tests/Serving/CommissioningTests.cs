using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace SolarTracker.Cli.Tests.Serving;

/// <summary>Someone with only a phone, who reads what the page shows and taps what it offers.</summary>
[Collection(Server.Collection)]
public sealed partial class CommissioningTests
{
    private static readonly double[] JogSizes = [2, 0.5, 0.1, 0.02];

    private Browser _phone;

    private ILocator Question => _phone.Page.Locator("#question");

    private ILocator Residuals => _phone.Page.Locator("[aria-label=Sightings] td:last-child");

    [SkippableFact]
    public async Task A_crooked_mount_is_commissioned_from_a_phone_alone()
    {
        Browser.Require();
        await using Server server = await Server.Start("--demo", "--speed", "120");
        await using Browser phone = _phone = await Browser.Open(server, Browser.Phone);
        await phone.Go("Commission");
        await phone.Tap("Put up a new, crooked mount");
        await phone.Sees("no-site");
        await phone.Inspect("crooked");
        await phone.Tap("Start");
        await AnswerUntil(() => phone.Button("Mark").IsVisibleAsync());

        // Twice in the morning and twice in the afternoon.
        foreach ((int count, int skips) in new[] { (1, 1), (2, 2), (3, 1), (4, 0) })
        {
            await Centre(1);
            await Centre(2);
            await Centre(1);
            await Answer(() => phone.Tap("Mark"));
            await phone.Page.Locator($"[aria-label=Fits] td:first-of-type:text-is('{count}')").WaitForAsync();
            await Residuals.Nth(count - 1).WaitForAsync();
            await (count == 1 ? phone.Inspect("sighting") : Task.CompletedTask);
            await Skip(server, skips);
        }

        await phone.Sees("The model is saved.");
        IReadOnlyList<string> residuals = await Residuals.AllInnerTextsAsync();
        Assert.Equal(4, residuals.Count);
        Assert.All(residuals, residual => Assert.Matches(@"^0\.0\d\d°$", residual));
        await Residuals.Last.EvaluateAsync("cell => cell.scrollIntoView({ block: 'center' })");
        await phone.Inspect("residuals");
        await Answer(() => phone.Tap("Done with sightings"));
        await AnswerUntil(() => phone.Button("Start").IsVisibleAsync());
        await phone.Sees("Done: state");
        await phone.Inspect("commissioned");

        // The rig's own truth, at an hour when no sighting was taken: next morning.
        await Skip(server, 9);
        await Wait.Until(async () => (await server.Get("trackers/demo")).Text("now.state") == "tracking");
        double[] sight = (await server.Get("trackers/demo")).At("demo.sight").Deserialize<double[]>();
        Assert.InRange(double.Hypot(sight[0], sight[1]), 0, 0.1);
        Assert.Equal("ok axis1_reverse=true", (await server.Command("get axis1_reverse", "demo")).Json.Text("reply"));
    }

    private async Task Skip(Server server, int times)
    {
        for (int i = 0; i < times; i++)
        {
            DateTime before = (await server.Now("demo")).At("utc").GetDateTime();
            await _phone.Tap("Skip 2 hours");
            await Wait.Until(async () => (await server.Now("demo")).At("utc").GetDateTime() >= before.AddHours(2));
        }

        await _phone.Page.WaitForResponseAsync("**/trackers/demo");
    }

    /// <summary>Takes what is offered, unless someone at this mount would know better.</summary>
    private async Task AnswerUntil(Func<Task<bool>> done)
    {
        while (true)
        {
            await Wait.Until(async () => await done() || await Question.GetAttributeAsync("data-turn") is { Length: > 0 });
            if (await done())
            {
                return;
            }

            string asked = await Question.InnerTextAsync();
            bool Asks(string words) => asked.Contains(words, StringComparison.Ordinal);
            string[] site =
                [.. Number().Matches(await _phone.Page.GetByText("This simulated mount").InnerTextAsync()).Select(n => n.Value)];
            string typed = Asks("Latitude (") ? site[0] : Asks("Longitude (") ? site[1] : Asks("Altitude (") ? site[2] : null;
            string word = Asks("mirror covered") ? "yes" : Asks("limit switches") ? "no" : Asks("Did it?") ? await Watch() : null;
            await (Asks("Latitude (") || word == "opposite" ? _phone.Inspect($"question-{word}") : Task.CompletedTask);
            await (typed == null ? Task.CompletedTask : Question.Locator("input").FillAsync(typed));
            await Answer(() => word == null ? Question.Locator(".primary").ClickAsync() : _phone.Tap(word));
            Assert.Equal("", await _phone.Page.Locator("main [role=alert]").TextContentAsync());
        }
    }

    private async Task Answer(Func<Task> tap)
    {
        await Wait.Until(async () => await Question.GetAttributeAsync("data-turn") != "");
        string turn = await Question.GetAttributeAsync("data-turn");
        await tap();
        await Wait.Until(async () => await Question.GetAttributeAsync("data-turn") != turn);
    }

    private async Task<string> Watch()
    {
        string expected = await _phone.Page.Locator(".record p").GetByText("The aperture should").Last.InnerTextAsync();
        string motion = Motion().Match(expected).Value, seen = "";
        await Wait.Until(async () => (seen = await Settled("#moved")).Contains(motion.Split(' ')[0]));
        return seen.Contains(motion) ? "yes" : "opposite";
    }

    private async Task Centre(int axis)
    {
        for (int taps = 0; taps < 40; taps++)
        {
            string spot = await Settled("#spot");
            double offset = double.Parse(Offset().Matches(spot.Replace('−', '-'))[axis - 1].Value, null);
            if (Math.Abs(offset) < 0.015)
            {
                return;
            }

            await _phone.Page.GetByLabel($"{JogSizes.First(size => size <= Math.Abs(offset) * 1.5)}°", new() { Exact = true })
                .CheckAsync();
            await Answer(() => _phone.Tap($"Axis {axis} {(offset > 0 ? '+' : '−')}"));
        }

        Assert.Fail($"axis {axis} would not centre");
    }

    /// <summary>The text, once a fresh poll has left it unchanged.</summary>
    private async Task<string> Settled(string selector)
    {
        for (string before = null; ;)
        {
            await (await _phone.Page.WaitForResponseAsync("**/trackers/demo")).FinishedAsync();
            await Task.Delay(30);
            string now = await _phone.Page.Locator(selector).TextContentAsync();
            if (now == before)
            {
                return now;
            }

            before = now;
        }
    }

    [GeneratedRegex(@"-?[\d.]*\d")]
    private static partial Regex Number();

    [GeneratedRegex(@"-?[\d.]+(?=°)")]
    private static partial Regex Offset();

    [GeneratedRegex(@"(turn|tip) \w+")]
    private static partial Regex Motion();
}
