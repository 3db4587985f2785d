using System.Text;
using SolarTracker.Cli.Serving.Trackers;

namespace SolarTracker.Cli.Tests.Serving;

public sealed class DemoLinkTests
{
    [Fact]
    public void A_command_sent_just_before_a_new_mount_is_put_up_is_answered()
    {
        using var link = new DemoLink(DemoLink.DefaultSpeed, withYesterday: false);
        ReadUntil(link, () => !link.IsSkipping);
        ReadUntil(link, () => true);
        DateTime today = link.UtcNow.Date;

        link.Write("get mode\n"u8.ToArray());
        link.Wish("crooked");

        Assert.Contains("ok mode=two-axis", ReadUntil(link, () => link.UtcNow.Date > today));
    }

    // A read that does not fill the buffer has taken all that was waiting.
    private static string ReadUntil(DemoLink link, Func<bool> done)
    {
        var text = new StringBuilder();
        byte[] buffer = new byte[4096];
        int count;
        do
        {
            count = link.Read(buffer);
            text.Append(Encoding.ASCII.GetString(buffer, 0, count));
        }
        while (count == buffer.Length || !done());

        return text.ToString();
    }
}
